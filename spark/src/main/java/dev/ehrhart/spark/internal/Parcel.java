package dev.ehrhart.spark.internal;

import dev.ehrhart.api.ProviderFailedException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A value in Java's serial form. That is the only form that jobs promise, and Spark may be set to
 * use Kryo. It also drops whatever a unit holds in transient fields.
 */
final class Parcel<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final byte[] bytes;
  private transient @Nullable T opened;

  Parcel(T value) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new ProviderFailedException("the work cannot be serialised: " + e, e);
    }
    bytes = buffer.toByteArray();
  }

  /** Returns the same copy every time, so that an executor's tasks share a job and its caches. */
  @SuppressWarnings("unchecked")
  synchronized T open() {
    if (opened == null) {
      try (ObjectInputStream in = new Reader(bytes)) {
        opened = (T) in.readObject();
      } catch (IOException | ClassNotFoundException e) {
        throw new ProviderFailedException("the work cannot be deserialised: " + e, e);
      }
    }
    return opened;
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
