<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.divcase</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.divcase.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <resources>
      <resource>
        <directory>../../examples</directory>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
  </build>
</project>
