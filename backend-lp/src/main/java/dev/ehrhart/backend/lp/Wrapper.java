package dev.ehrhart.backend.lp;

import dev.ehrhart.api.ProviderFailedException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The methods of {@code lpsolve.LpSolve}. They are called by reflection, because that class may
 * have been defined by a {@link BundledLibraries} loader.
 */
final class Wrapper implements BasisProposer {
  private final Map<String, Method> methods = new HashMap<>();
  private final String origin;

  /** Takes the initialised class, and says where its native half came from. */
  Wrapper(Class<?> type, String origin) {
    this.origin = origin;
    for (Method method : type.getDeclaredMethods()) {
      methods.put(method.getName(), method);
    }
  }

  @Override
  public String description() {
    return "lp_solve (" + origin + "), each basis certified in rationals";
  }

  @Override
  public Model model(Program program) {
    return new LpSolveModel(this, program);
  }

  /** Calls a method of a model, or a static one. */
  @Nullable Object call(@Nullable Object model, String name, Object... arguments) {
    Method method = methods.get(name);
    if (method == null) {
      throw new ProviderFailedException("lp: the lp_solve wrapper lacks " + name, null);
    }
    try {
      return method.invoke(model, arguments);
    } catch (InvocationTargetException | IllegalAccessException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new ProviderFailedException("lp: lp_solve failed in " + name + ": " + cause, cause);
    }
  }
}
