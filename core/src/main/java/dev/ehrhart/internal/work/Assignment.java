package dev.ehrhart.internal.work;

import dev.ehrhart.spi.Job;
import java.io.Serializable;

/** A job, and the live ledger in which its units are entered. */
record Assignment<U extends Serializable>(Job<U> job, Ledger ledger) {}
