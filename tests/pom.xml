<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.divcase</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>org.divcase.math.tests</module>
    <module>org.divcase.tests</module>
    <module>org.divcase.extension.tests</module>
    <module>org.divcase.ui.tests</module>
    <module>org.divcase.product.tests</module>
  </modules>
  <properties>
    <!-- A locale with decimal commas and a dotless i shows up any code that depends on one. -->
    <test.options>-Duser.language=tr -Duser.country=TR -Dfile.encoding=UTF-8 "-Ddivcase.root=${root}"</test.options>
    <!-- As for the commands. The tests run much code briefly, and optimising it nearly doubles their processor time. -->
    <test.compiler>-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:+UseSerialGC</test.compiler>
    <failIfNoTests>true</failIfNoTests>
    <surefire.failIfNoSpecifiedTests>true</surefire.failIfNoSpecifiedTests>
  </properties>
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <argLine>${test.agent} ${test.compiler} ${test.options}</argLine>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <configuration>
            <argLine>${test.agent} ${test.compiler} ${test.options} -Djava.awt.headless=true -Xmx512m</argLine>
            <!-- The classes share a workspace, so their order must not depend on the file system. -->
            <runOrder>alphabetical</runOrder>
            <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
  <profiles>
    <profile>
      <!-- Records what the tests execute, for releng/coverage to report. -->
      <id>coverage</id>
      <activation><property><name>!quick</name></property></activation>
      <properties><jacoco.version>0.8.14</jacoco.version></properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <version>${jacoco.version}</version>
            <configuration>
              <propertyName>test.agent</propertyName>
              <includes><include>org.divcase.*</include></includes>
            </configuration>
            <executions><execution><goals><goal>prepare-agent</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <id>coverage-reporter</id>
                <phase>initialize</phase>
                <goals><goal>copy</goal></goals>
                <configuration>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.jacoco</groupId><artifactId>org.jacoco.cli</artifactId><version>${jacoco.version}</version>
                      <classifier>nodeps</classifier>
                      <destFileName>jacoco.jar</destFileName>
                    </artifactItem>
                  </artifactItems>
                  <outputDirectory>${root}/target</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>quick</id>
      <activation><property><name>quick</name></property></activation>
      <properties><test.agent/></properties>
    </profile>
  </profiles>
</project>
