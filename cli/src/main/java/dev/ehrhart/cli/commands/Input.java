package dev.ehrhart.cli.commands;

import dev.ehrhart.formats.Reading;

/**
 * One polytope to work on.
 *
 * @param name the file, with the place in it if it holds several
 * @param index how many results have been written before this one
 * @param alone whether it is the only polytope of the run
 */
record Input(String name, Reading reading, int index, boolean alone) {}
