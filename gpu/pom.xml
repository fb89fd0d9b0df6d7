<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.covey</groupId>
    <artifactId>covey-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>covey-gpu</artifactId>
  <name>Covey GPU</name>
  <description>Windows and drawing, through GLFW and OpenGL.</description>

  <dependencies>
    <dependency>
      <groupId>dev.covey</groupId>
      <artifactId>covey-runtime</artifactId>
    </dependency>
    <!-- Builds the processor first, and recompiles this module when it changes. -->
    <dependency>
      <groupId>dev.covey</groupId>
      <artifactId>covey-processor</artifactId>
      <scope>provided</scope>
    </dependency>

    <!-- LWJGL's core must come through covey-natives alone, which gives Gradle a jar that it can read. -->
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-freetype</artifactId>
      <exclusions><exclusion><groupId>org.lwjgl</groupId><artifactId>lwjgl</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-glfw</artifactId>
      <exclusions><exclusion><groupId>org.lwjgl</groupId><artifactId>lwjgl</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-opengl</artifactId>
      <exclusions><exclusion><groupId>org.lwjgl</groupId><artifactId>lwjgl</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-stb</artifactId>
      <exclusions><exclusion><groupId>org.lwjgl</groupId><artifactId>lwjgl</artifactId></exclusion></exclusions>
    </dependency>

    <!-- Every platform's natives, so that users choose nothing and one jar runs everywhere. -->
    <dependency>
      <groupId>dev.covey</groupId>
      <artifactId>covey-natives</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.covey</groupId>
      <artifactId>covey-natives</artifactId>
      <version>${project.version}</version>
      <classifier>freetype</classifier>
    </dependency>
    <dependency>
      <groupId>dev.covey</groupId>
      <artifactId>covey-natives</artifactId>
      <version>${project.version}</version>
      <classifier>glfw</classifier>
    </dependency>
    <dependency>
      <groupId>dev.covey</groupId>
      <artifactId>covey-natives</artifactId>
      <version>${project.version}</version>
      <classifier>opengl</classifier>
    </dependency>
    <dependency>
      <groupId>dev.covey</groupId>
      <artifactId>covey-natives</artifactId>
      <version>${project.version}</version>
      <classifier>stb</classifier>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.covey</groupId>
              <artifactId>covey-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-Acovey.index=dev.covey.gpu.internal.CoveyIndex</arg>
                <arg>--limit-modules=${modules.jdk}</arg>
                <arg>--add-modules=${modules.gpu}</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.build.testSourceDirectory}</root>
                <root>${maven.multiModuleProjectDirectory}/test-support</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
