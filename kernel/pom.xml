<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ndprove</groupId>
    <artifactId>ndprove-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ndprove-kernel</artifactId>
  <description>The trusted core, which depends on nothing</description>
</project>
