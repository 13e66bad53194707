<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.geocumul</groupId>
    <artifactId>parent</artifactId>
    <version>${revision}-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Geocumul update site</name>

  <build>
    <finalName>geocumul-site-${revision}</finalName>
  </build>
</project>
