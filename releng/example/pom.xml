<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.geocumul</groupId>
    <artifactId>parent</artifactId>
    <version>${revision}-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>example-build</artifactId>
  <packaging>pom</packaging>
  <name>The example model, built as a third party would</name>

  <dependencies>
    <dependency>
      <groupId>org.geocumul</groupId>
      <artifactId>site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.9.0</version>
        <executions>
          <execution>
            <goals><goal>run</goal></goals>
            <configuration>
              <projectsDirectory>${checkout}/examples/cauchy</projectsDirectory>
              <pomIncludes><pomInclude>pom.xml</pomInclude></pomIncludes>
              <cloneProjectsTo>${project.build.directory}/project</cloneProjectsTo>
              <goals><goal>clean</goal><goal>verify</goal></goals>
              <mavenOpts>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</mavenOpts>
              <streamLogsOnFailures>true</streamLogsOnFailures>
              <properties>
                <geocumul.site>${project.baseUri}../site/target/repository</geocumul.site>
              </properties>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
