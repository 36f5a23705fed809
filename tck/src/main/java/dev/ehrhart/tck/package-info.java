/**
 * The compatibility kit. Extend the class for your extension point and supply one factory method:
 *
 * <pre>{@code
 * class MyCounterTest extends DeterminedSetCounterVerification {
 *   protected DeterminedSetCounter create() {
 *     return new MyCounter();
 *   }
 * }
 * }</pre>
 *
 * <p>Each inherited JUnit 5 test is named for the rule that it checks. The rules are in the Javadoc
 * of {@link dev.ehrhart.spi}. Later versions may add tests of those rules.
 */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.tck;
