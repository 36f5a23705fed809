package dev.ehrhart.backend.search.enumeration;

import java.util.SplittableRandom;

/**
 * Estimates the size of a search tree from a seeded sample of it.
 *
 * <p>The first round is Knuth's random path, where a node stands for the product of the ranges
 * above it. Later rounds keep more nodes on each level: one that stands for a large share of its
 * level has several children visited, and one with a small share perhaps none. So the few branches
 * that survive deep down are not missed.
 */
final class TreeSurvey {
  /** What a search takes and finds. A figure that is not complete only exceeds some limit. */
  record Size(double steps, double lines, double points, boolean complete) {}

  private static final int GROWTH = 4;
  private static final int MAX_POPULATION = 256;
  // Sampling goes on while it has taken less than this part of the search.
  private static final double EFFORT = 1.0 / 200;
  // The same while it has found no point, because most of the tree may then be unseen.
  private static final double BLIND_EFFORT = 1.0 / 32;
  private static final double LEAST_STEPS = 5e5;

  private final TreeCursor cursor;
  private final double limit;
  private final SplittableRandom random = new SplittableRandom(1);
  private double[] earlier;
  private double[] nodes;
  private int population;
  private double steps;
  private double lines;
  private boolean skipped;

  private TreeSurvey(TreeCursor cursor, double limit) {
    this.cursor = cursor;
    this.limit = limit;
    nodes = new double[cursor.dilation.dimension];
    earlier = nodes;
  }

  /** Follows one random path, and stops once the steps exceed a limit. */
  static double glance(TreeCursor cursor, double limit) {
    TreeSurvey survey = new TreeSurvey(cursor, limit);
    survey.round(1);
    return survey.steps;
  }

  /** Samples the tree, and stops once the steps exceed a limit. */
  static Size of(TreeCursor cursor, double limit) {
    TreeSurvey survey = new TreeSurvey(cursor, limit);
    do {
      survey.round(Math.max(1, survey.population * GROWTH));
    } while (survey.steps <= limit && survey.deservesMore());
    double points = survey.nodes[survey.nodes.length - 1];
    return new Size(survey.steps, survey.lines, points, survey.steps <= limit);
  }

  private boolean deservesMore() {
    double effort = lines > 0 ? EFFORT : BLIND_EFFORT;
    return skipped
        && population < MAX_POPULATION
        && (population < GROWTH || (double) cursor.steps() < LEAST_STEPS + effort * steps);
  }

  private void round(int size) {
    skipped = false;
    population = size;
    earlier = nodes;
    nodes = new double[nodes.length];
    steps = 0;
    lines = 0;
    visit(0, 1);
  }

  private void visit(int level, double weight) {
    long before = cursor.steps();
    double count = (double) cursor.open(level);
    steps += weight * (double) Math.max(1, cursor.steps() - before);
    if (count == 0) {
      return;
    }
    double children = Math.min(weight * cursor.size(level).doubleValue(), Float.MAX_VALUE);
    nodes[level] += children;
    if (level == nodes.length - 1) {
      lines += weight;
      return;
    }
    double visits = population * (children / Math.max(earlier[level], nodes[level]));
    double stride = Math.max(1, count / visits);
    skipped |= stride > 1;
    for (double at = random.nextDouble() * stride; at < count && steps <= limit; at += stride) {
      cursor.fix(level, (long) at);
      visit(level + 1, children / count * stride);
    }
  }
}
