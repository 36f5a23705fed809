package dev.ehrhart.tck;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.opentest4j.TestAbortedException;

/**
 * Lets one fault fail one test. Tests run in the order of {@link Stage}, and after a failure the
 * rest of the kit is skipped, since it would report the same fault less directly. Tests that a
 * subclass adds are left alone.
 */
final class FirstFailure implements ExecutionCondition, TestExecutionExceptionHandler {
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    String failed =
        context.getTestMethod().filter(FirstFailure::isOfTheKit).isPresent()
            ? store(context).get(context.getRequiredTestClass(), String.class)
            : null;
    return failed == null
        ? ConditionEvaluationResult.enabled("no more direct test has failed")
        : ConditionEvaluationResult.disabled(failed + " failed; fix that first");
  }

  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable thrown)
      throws Throwable {
    Method test = context.getRequiredTestMethod();
    if (thrown instanceof TestAbortedException || !isOfTheKit(test)) {
      throw thrown;
    }
    Class<?> suite = context.getRequiredTestClass();
    StringBuilder message = new StringBuilder(Property.describe(thrown).stripTrailing());
    message.append("\n# To repeat it: mvn test -Dtest='");
    message.append(suite.getName().substring(suite.getName().lastIndexOf('.') + 1));
    message.append('#').append(test.getName()).append("'\n");
    if (test.getAnnotation(Order.class).value() != Stage.REGISTRATION) {
      store(context).put(suite, test.getName());
      message.append("# The kit's later tests are skipped until this one passes.\n");
    }
    AssertionError failure = new AssertionError(message.toString(), Property.exceptionIn(thrown));
    // The frames of the kit and of JUnit would push the message off the screen.
    failure.setStackTrace(
        Arrays.stream(thrown.getStackTrace())
            .filter(frame -> frame.getMethodName().equals(test.getName()))
            .toArray(StackTraceElement[]::new));
    if (failure.getCause() != null) {
      cutAtTheKit(failure.getCause());
    }
    throw failure;
  }

  private static void cutAtTheKit(Throwable exception) {
    StackTraceElement[] above =
        Arrays.stream(exception.getStackTrace())
            .takeWhile(frame -> !frame.getClassName().startsWith(Stage.class.getPackageName()))
            .toArray(StackTraceElement[]::new);
    if (above.length > 0) {
      exception.setStackTrace(above);
    }
  }

  private static boolean isOfTheKit(Method test) {
    return test.getDeclaringClass().getPackageName().equals(Stage.class.getPackageName())
        && test.isAnnotationPresent(Order.class);
  }

  private static ExtensionContext.Store store(ExtensionContext test) {
    return test.getParent()
        .orElseThrow()
        .getStore(ExtensionContext.Namespace.create(FirstFailure.class));
  }
}
