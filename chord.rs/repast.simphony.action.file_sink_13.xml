<repast.simphony.data2.engine.FileSinkDescriptor simphonyVersion="2.11.0">
  <name>Runs</name>
  <dataSet>Runs</dataSet>
  <delimiter>,</delimiter>
  <format>TABULAR</format>
  <sourceIds class="linked-hash-set">
    <string>fingerprint</string>
    <string>error</string>
    <string>properties</string>
    <string>summary</string>
  </sourceIds>
  <fileName>output/runs.csv</fileName>
  <addTimeStamp>true</addTimeStamp>
</repast.simphony.data2.engine.FileSinkDescriptor>
