package chordlab.repast;

import chordlab.view.Ink;
import chordlab.view.LiveRun;
import chordlab.view.Refresher;
import java.awt.Color;
import javax.swing.JComponent;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The path lengths of all lookups so far. Repast's own histograms can count only agents. */
final class PathHistogram {
  static final String TITLE = "Path lengths";

  private static final double BAR_WIDTH = 0.85;

  private PathHistogram() {}

  static JComponent of(LiveRun live) {
    var series = new XYSeries(TITLE, true, false);
    JFreeChart chart =
        ChartFactory.createXYBarChart(
            "Path lengths of all lookups so far",
            "Path length (hops)",
            false,
            "Lookups",
            new XYBarDataset(new XYSeriesCollection(series), BAR_WIDTH),
            PlotOrientation.VERTICAL,
            false,
            true,
            false);
    XYPlot plot = chart.getXYPlot();
    plot.setBackgroundPaint(Color.WHITE);
    plot.setRangeGridlinePaint(new Color(Ink.IDLE.rgb()));
    plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    plot.getRangeAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    var bars = (XYBarRenderer) plot.getRenderer();
    bars.setBarPainter(new StandardXYBarPainter());
    bars.setSeriesPaint(0, new Color(Ink.ANSWERED.rgb()));
    var panel = new ChartPanel(chart);
    panel.setName(TITLE);
    Refresher.attach(panel, () -> live.pathLengths().forEach(series::addOrUpdate));
    return panel;
  }
}
