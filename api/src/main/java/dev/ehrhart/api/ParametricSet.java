package dev.ehrhart.api;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A family of sets, one for each real value of some parameters. Its constants do not scale.
 *
 * <p>It is given as one {@link PolyhedralSet} in the variables, followed by the parameters.
 */
public final class ParametricSet implements Serializable {
  private static final long serialVersionUID = 1L;

  private final PolyhedralSet joint;
  private final int parameters;

  private ParametricSet(PolyhedralSet joint, int parameters) {
    this.joint = joint;
    this.parameters = parameters;
  }

  /** Takes the last few coordinates of a set as parameters. */
  public static ParametricSet of(PolyhedralSet joint, int parameters) {
    if (parameters < 1 || parameters > joint.ambientDimension()) {
      throw new InvalidInputException(
          "a set with "
              + joint.ambientDimension()
              + " coordinates cannot have "
              + parameters
              + " parameters");
    }
    List<String> names = new ArrayList<>(joint.variables());
    int variables = joint.ambientDimension() - parameters;
    while (names.size() < joint.ambientDimension()) {
      names.add(
          names.size() < variables
              ? "x" + (names.size() + 1)
              : "p" + (names.size() - variables + 1));
    }
    return new ParametricSet(joint.withVariables(names), parameters);
  }

  /** Returns the set in the variables and the parameters. */
  public PolyhedralSet joint() {
    return joint;
  }

  /** Returns the names of the variables, which are x1, x2 and so on unless the set has its own. */
  public List<String> variables() {
    return joint.variables().subList(0, joint.ambientDimension() - parameters);
  }

  /** Returns the names of the parameters, which are p1, p2 and so on unless the set has its own. */
  public List<String> parameters() {
    return joint
        .variables()
        .subList(joint.ambientDimension() - parameters, joint.ambientDimension());
  }

  @Override
  public String toString() {
    return parameters() + " -> " + joint;
  }
}
