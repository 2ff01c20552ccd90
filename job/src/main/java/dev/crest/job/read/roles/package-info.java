/** The second step of reading: names give roles, by the one table in {@code Role}. */
package dev.crest.job.read.roles;
