/**
 * The Java half of the Python package in python/, which calls these classes through Py4J. The two
 * halves are released together, so no type here is supported.
 *
 * <p>Py4J sends each value on its own, as text. So arrays cross in files, which a {@link
 * dev.crest.job.python.RowFile} describes. A call that can go wrong returns a {@link
 * dev.crest.job.python.Reply}.
 */
package dev.crest.job.python;
