<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.divcase</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.divcase.math.tests</artifactId>
  <packaging>jar</packaging>
  <description>A plain Maven project, which also shows that the math jar needs no Eclipse.</description>
  <dependencies>
    <dependency>
      <groupId>org.divcase</groupId>
      <artifactId>org.divcase.math</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <testSourceDirectory>src</testSourceDirectory>
  </build>
</project>
