<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.divcase</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>spotbugs</artifactId>
  <packaging>pom</packaging>
  <description>SpotBugs on all modules at once. Run for each, it spends most of its time reading the same libraries.</description>
  <dependencies>
    <dependency><groupId>com.github.spotbugs</groupId><artifactId>spotbugs</artifactId><version>4.9.8</version></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version></dependency>
    <!-- What our classes use beside the product's own jars. -->
    <dependency><groupId>org.divcase</groupId><artifactId>codegen</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.divcase</groupId><artifactId>packaging</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>2.4.100</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>${junit.version}</version></dependency>
    <!-- Only so that everything is compiled first. -->
    <dependency>
      <groupId>org.divcase</groupId><artifactId>org.divcase.ui.tests</artifactId><version>${project.version}</version>
      <type>pom</type><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>${exec.version}</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${project.basedir}/run</executable>
              <arguments><argument>${java.home}/bin/java</argument><classpath/></arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
