<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.geocumul</groupId>
    <artifactId>parent</artifactId>
    <version>${revision}-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.geocumul.benchmarks</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <!-- Only compiled here. ./run uses a flat class path, to reach internal packages. -->
          <compilerArgs combine.children="append">
            <arg>-err:-forbidden</arg>
            <arg>-warn:-forbidden,discouraged</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
