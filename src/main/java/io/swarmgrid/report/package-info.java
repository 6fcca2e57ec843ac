/** The report: findings, tables and figures, made from what the SQL views give. */
@NullMarked
package io.swarmgrid.report;

import org.jspecify.annotations.NullMarked;
