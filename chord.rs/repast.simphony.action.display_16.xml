<repast.simphony.visualization.engine.CartesianDisplayDescriptor simphonyVersion="2.11.0">
  <name>Ring, all fingers</name>
  <type>2D</type>
  <styles>
    <entry><string>chordlab.api.protocol.OverlayNode</string><string>chordlab.repast.NodeStyle</string></entry>
    <entry><string>chordlab.repast.Ghost</string><string>chordlab.repast.NodeStyle</string></entry>
    <entry><string>chordlab.view.Gauges</string><string>chordlab.repast.CentringStyle</string></entry>
  </styles>
  <editedStyles/>
  <netStyles>
    <entry><string>fingers</string><string>chordlab.repast.ArrowStyle</string></entry>
  </netStyles>
  <editedNetStyles/>
  <frequency>AT_UPDATE</frequency>
  <schedParams>
    <start>1.0</start>
    <interval>1.0</interval>
    <priority>-Infinity</priority>
    <pType>LAST</pType>
    <duration>-1.0</duration>
    <frequency>REPEAT</frequency>
    <hashCode>0</hashCode>
  </schedParams>
  <layoutClassName>repast.simphony.visualization.continuous.Continuous2DLayout</layoutClassName>
  <layoutProjection>circle</layoutProjection>
  <layoutInterval>0</layoutInterval>
  <layerOrder>
    <entry><string>chordlab.api.protocol.OverlayNode</string><int>0</int></entry>
    <entry><string>chordlab.repast.Ghost</string><int>1</int></entry>
    <entry><string>chordlab.view.Gauges</string><int>2</int></entry>
  </layerOrder>
  <projections>
    <repast.simphony.scenario.data.ProjectionData>
      <id>circle</id>
      <attributes/>
      <type>continuous space</type>
    </repast.simphony.scenario.data.ProjectionData>
    <repast.simphony.scenario.data.ProjectionData>
      <id>fingers</id>
      <attributes/>
      <type>network</type>
    </repast.simphony.scenario.data.ProjectionData>
  </projections>
  <visualizationProperties class="repast.simphony.visualization.UnitSizeLayoutProperties">
    <unitSize>7.0</unitSize>
  </visualizationProperties>
  <projectionDescriptors>
    <entry>
      <string>circle</string>
      <repast.simphony.visualization.continuous.ContinuousProjectionDescriptor>
        <proj reference="../../../../projections/repast.simphony.scenario.data.ProjectionData"/>
        <props/>
      </repast.simphony.visualization.continuous.ContinuousProjectionDescriptor>
    </entry>
    <entry>
      <string>fingers</string>
      <repast.simphony.visualization.engine.DefaultProjectionDescriptor>
        <proj reference="../../../../projections/repast.simphony.scenario.data.ProjectionData[2]"/>
        <props/>
      </repast.simphony.visualization.engine.DefaultProjectionDescriptor>
    </entry>
  </projectionDescriptors>
  <props/>
  <backgroundColor><red>255</red><green>255</green><blue>255</blue><alpha>255</alpha></backgroundColor>
  <valueLayers/>
</repast.simphony.visualization.engine.CartesianDisplayDescriptor>
