package dev.ehrhart.conformance;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.ProviderStatus;
import dev.ehrhart.api.EhrhartException;
import dev.ehrhart.api.Points;

/** A library user's program, for a child JVM: lists what it finds, and tries some backends. */
public final class Probe {
  private Probe() {}

  public static void main(String[] backends) {
    Ehrhart ehrhart = Ehrhart.create();
    System.out.println("module " + Ehrhart.class.getModule().getName());
    for (ProviderStatus status : ehrhart.providers()) {
      System.out.println("found " + status.name() + " " + status.availability());
    }
    ehrhart.loadingFailures().forEach(System.out::println);
    count("default", ehrhart);
    for (String backend : backends) {
      count(backend, ehrhart.withBackend(backend));
    }
  }

  private static void count(String label, Ehrhart ehrhart) {
    try {
      Points tetrahedron = Points.parse("0 0 0; 1 1 0; 1 0 1; 0 1 1");
      System.out.println(label + " counts " + ehrhart.of(tetrahedron).at("sqrt(5)"));
    } catch (EhrhartException e) {
      System.out.println(label + " fails: " + e.getMessage());
    }
  }
}
