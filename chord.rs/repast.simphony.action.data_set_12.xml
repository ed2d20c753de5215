<repast.simphony.data2.engine.DataSetDescriptor simphonyVersion="2.11.0">
  <name>Runs</name>
  <type>NON_AGGREGATE</type>
  <sourceType>chordlab.repast.CollectedRow</sourceType>
  <inclTick>false</inclTick>
  <inclBatchRun>false</inclBatchRun>
  <inclRandomSeed>false</inclRandomSeed>
  <scheduleParams>
    <start>Infinity</start>
    <interval>0.0</interval>
    <priority>-Infinity</priority>
    <pType>LAST</pType>
    <duration>-1.0</duration>
    <frequency>ONE_TIME</frequency>
    <hashCode>0</hashCode>
  </scheduleParams>
  <atEnd>false</atEnd>
  <methodDataSources class="linked-hash-map">
    <entry>
      <string>fingerprint</string>
      <repast.simphony.data2.engine.MethodDataSourceDefinition>
        <id>fingerprint</id>
        <className>chordlab.repast.CollectedRow</className>
        <methodName>getFingerprint</methodName>
      </repast.simphony.data2.engine.MethodDataSourceDefinition>
    </entry>
    <entry>
      <string>error</string>
      <repast.simphony.data2.engine.MethodDataSourceDefinition>
        <id>error</id>
        <className>chordlab.repast.CollectedRow</className>
        <methodName>getError</methodName>
      </repast.simphony.data2.engine.MethodDataSourceDefinition>
    </entry>
    <entry>
      <string>properties</string>
      <repast.simphony.data2.engine.MethodDataSourceDefinition>
        <id>properties</id>
        <className>chordlab.repast.CollectedRow</className>
        <methodName>getProperties</methodName>
      </repast.simphony.data2.engine.MethodDataSourceDefinition>
    </entry>
    <entry>
      <string>summary</string>
      <repast.simphony.data2.engine.MethodDataSourceDefinition>
        <id>summary</id>
        <className>chordlab.repast.CollectedRow</className>
        <methodName>getSummary</methodName>
      </repast.simphony.data2.engine.MethodDataSourceDefinition>
    </entry>
  </methodDataSources>
  <countSources class="linked-hash-map"/>
  <customNADataSources class="linked-hash-map"/>
  <customAggDataSources class="linked-hash-map"/>
</repast.simphony.data2.engine.DataSetDescriptor>
