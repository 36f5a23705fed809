/** Algorithm 1 of Cao and Chen, as a reference for the other backends. It is not API. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.backend.bruteforce;
