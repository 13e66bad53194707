<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.geocumul</groupId>
    <artifactId>parent</artifactId>
    <version>${revision}-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>host</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Bare RCP host</name>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
