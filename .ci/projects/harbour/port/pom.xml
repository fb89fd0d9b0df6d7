<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>harbour</artifactId>
    <version>1</version>
  </parent>
  <artifactId>port</artifactId>

  <dependencies>
    <dependency>
      <groupId>example</groupId>
      <artifactId>boats</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <configuration>
          <shadedArtifactAttached>true</shadedArtifactAttached>
        </configuration>
        <executions>
          <execution>
            <id>merged</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <shadedClassifierName>merged</shadedClassifierName>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
          <!-- Wrong on purpose: only one service file survives. -->
          <execution>
            <id>overwritten</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <shadedClassifierName>overwritten</shadedClassifierName>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
