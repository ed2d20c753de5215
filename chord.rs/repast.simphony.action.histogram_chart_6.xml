<repast.simphony.chart2.engine.HistogramChartDescriptor simphonyVersion="2.11.0">
  <name>Key load</name>
  <dataSet>Nodes</dataSet>
  <xAxisLabel>Keys held, for any owner</xAxisLabel>
  <yAxisLabel>Nodes</yAxisLabel>
  <chartTitle>Keys per node</chartTitle>
  <type>HISTOGRAM</type>
  <background><red>255</red><green>255</green><blue>255</blue><alpha>255</alpha></background>
  <gridLineColor><red>217</red><green>217</green><blue>217</blue><alpha>255</alpha></gridLineColor>
  <showGrid>true</showGrid>
  <showLegend>false</showLegend>
  <histType>DYNAMIC</histType>
  <binCount>12</binCount>
  <sourceId>keysHeld</sourceId>
  <outOfRange>IGNORE</outOfRange>
  <min>0.0</min>
  <max>0.0</max>
  <barColor><red>86</red><green>180</green><blue>233</blue><alpha>255</alpha></barColor>
</repast.simphony.chart2.engine.HistogramChartDescriptor>
