/**
 * Makes a chart from result folders. A {@link chordlab.chart.Request} says what to draw, {@link
 * chordlab.chart.Charts} works out its numbers in one pass over a table, and {@link
 * chordlab.chart.Output} writes them as a picture or a table.
 */
@NullMarked
package chordlab.chart;

import org.jspecify.annotations.NullMarked;
