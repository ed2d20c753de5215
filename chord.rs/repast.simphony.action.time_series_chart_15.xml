<repast.simphony.chart2.engine.TimeSeriesChartDescriptor simphonyVersion="2.11.0">
  <name>Operations</name>
  <dataSet>Data</dataSet>
  <xAxisLabel>Time (ticks)</xAxisLabel>
  <yAxisLabel>Operations ended so far</yAxisLabel>
  <chartTitle>Operations</chartTitle>
  <type>TIME_SERIES</type>
  <background><red>255</red><green>255</green><blue>255</blue><alpha>255</alpha></background>
  <gridLineColor><red>217</red><green>217</green><blue>217</blue><alpha>255</alpha></gridLineColor>
  <showGrid>true</showGrid>
  <showLegend>true</showLegend>
  <seriesIds>
    <entry>
      <string>operationsOk</string>
      <SeriesData>
        <label>Answered</label>
        <color><red>0</red><green>114</green><blue>178</blue><alpha>255</alpha></color>
      </SeriesData>
    </entry>
    <entry>
      <string>operationsFailed</string>
      <SeriesData>
        <label>Failed</label>
        <color><red>34</red><green>34</green><blue>34</blue><alpha>255</alpha></color>
      </SeriesData>
    </entry>
    <entry>
      <string>operationsUnknown</string>
      <SeriesData>
        <label>Outcome unknown</label>
        <color><red>230</red><green>159</green><blue>0</blue><alpha>255</alpha></color>
      </SeriesData>
    </entry>
    <entry>
      <string>readsStale</string>
      <SeriesData>
        <label>Stale gets</label>
        <color><red>213</red><green>94</green><blue>0</blue><alpha>255</alpha></color>
      </SeriesData>
    </entry>
  </seriesIds>
  <dataValueIds/>
  <plotRangeLength>-1</plotRangeLength>
</repast.simphony.chart2.engine.TimeSeriesChartDescriptor>
