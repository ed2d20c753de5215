<repast.simphony.chart2.engine.TimeSeriesChartDescriptor simphonyVersion="2.11.0">
  <name>Path length</name>
  <dataSet>Totals</dataSet>
  <xAxisLabel>Time (ticks)</xAxisLabel>
  <yAxisLabel>Path length (hops)</yAxisLabel>
  <chartTitle>Mean path</chartTitle>
  <type>TIME_SERIES</type>
  <background><red>255</red><green>255</green><blue>255</blue><alpha>255</alpha></background>
  <gridLineColor><red>217</red><green>217</green><blue>217</blue><alpha>255</alpha></gridLineColor>
  <showGrid>true</showGrid>
  <showLegend>true</showLegend>
  <seriesIds>
    <entry>
      <string>hopsMean</string>
      <SeriesData>
        <label>Mean so far</label>
        <color><red>0</red><green>114</green><blue>178</blue><alpha>255</alpha></color>
      </SeriesData>
    </entry>
    <entry>
      <string>halfLog2Nodes</string>
      <SeriesData>
        <label>Half of log2 N</label>
        <color><red>213</red><green>94</green><blue>0</blue><alpha>255</alpha></color>
      </SeriesData>
    </entry>
  </seriesIds>
  <dataValueIds/>
  <plotRangeLength>-1</plotRangeLength>
</repast.simphony.chart2.engine.TimeSeriesChartDescriptor>
