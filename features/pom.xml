<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.geocumul</groupId>
    <artifactId>parent</artifactId>
    <version>${revision}-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>

  <properties>
    <sources.skip>false</sources.skip>
  </properties>

  <modules>
    <module>org.geocumul.libraries.feature</module>
    <module>org.geocumul.core.feature</module>
    <module>org.geocumul.workbench.feature</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-source-plugin</artifactId>
        <executions>
          <execution>
            <id>feature-source</id>
            <goals><goal>feature-source</goal></goals>
            <configuration>
              <!-- The libraries publish their own sources, and the fragments have none. -->
              <skip>${sources.skip}</skip>
              <excludes>
                <feature id="org.geocumul.libraries.feature"/>
                <plugin id="org.geocumul.linalg.linux.aarch64"/>
                <plugin id="org.geocumul.linalg.linux.x86_64"/>
                <plugin id="org.geocumul.linalg.macosx.aarch64"/>
                <plugin id="org.geocumul.linalg.macosx.x86_64"/>
                <plugin id="org.geocumul.linalg.win32.x86_64"/>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>source-feature-metadata</id>
            <phase>package</phase>
            <goals><goal>p2-metadata</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
