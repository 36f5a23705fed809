package dev.ehrhart.spark.internal;

import dev.ehrhart.api.ProviderFailedException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;

/**
 * Packs values in Java's serial form, which is the only form that jobs promise. Spark then sees
 * only byte arrays, and those need no registration with Kryo. Packing also drops whatever a unit
 * holds in transient fields.
 */
final class Parcels {
  private Parcels() {}

  static byte[] pack(Object value) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new ProviderFailedException("the work cannot be serialised: " + e, e);
    }
    return buffer.toByteArray();
  }

  static Object open(byte[] parcel) {
    try (ObjectInputStream in = new Reader(parcel)) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new ProviderFailedException("the work cannot be deserialised: " + e, e);
    }
  }

  /** Spark puts the application's jars, plugins included, on the context class loader. */
  private static final class Reader extends ObjectInputStream {
    Reader(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      try {
        return Class.forName(type.getName(), false, Thread.currentThread().getContextClassLoader());
      } catch (ClassNotFoundException e) {
        return super.resolveClass(type);
      }
    }
  }
}
