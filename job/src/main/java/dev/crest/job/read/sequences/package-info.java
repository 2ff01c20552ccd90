/** The third step: roles give sequences, or a refusal that says which option settles a doubt. */
package dev.crest.job.read.sequences;
