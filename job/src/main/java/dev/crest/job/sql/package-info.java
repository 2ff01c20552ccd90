/**
 * Crest in Spark SQL: a family as a table, and a function that measures the words of any table.
 * Users reach both by name, as docs/spark-sql.md shows, so no type here is supported.
 *
 * <p>Only the Java interfaces of Spark's data sources are used, which Spark 3.5 and 4 share.
 */
package dev.crest.job.sql;
