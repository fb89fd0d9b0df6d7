<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by pom.xml. For another LWJGL library, add its dependencies there, a folder in
     src/main/modules, and a line to each of the targets "all" and "natives". -->
<project default="all">
  <property name="out" value="${project.build.directory}"/>
  <property name="prefix" value="${out}/${project.artifactId}-${project.version}"/>
  <!-- With no zone, so that the jars are the same wherever they are built. -->
  <property name="time" value="01/01/2026 12:00 PM"/>

  <!-- The file that is written last. Making the jars again would recompile all that depends on them. -->
  <uptodate property="fresh" targetfile="${prefix}.module">
    <srcfiles dir=".." includes="pom.xml"/>
    <srcfiles dir="." includes="pom.xml,jars.xml,src/**"/>
  </uptodate>

  <target name="all" depends="natives,gradle">
    <attachartifact file="${prefix}.jar"/>
    <attachartifact file="${prefix}-freetype.jar" classifier="freetype"/>
    <attachartifact file="${prefix}-glfw.jar" classifier="glfw"/>
    <attachartifact file="${prefix}-opengl.jar" classifier="opengl"/>
    <attachartifact file="${prefix}-stb.jar" classifier="stb"/>
    <attachartifact file="${prefix}-lwjgl-api.jar" classifier="lwjgl-api"/>
    <attachartifact file="${prefix}.module" type="module"/>
  </target>

  <!-- LWJGL has a jar for each platform, all with one module name, so a module path can hold only
       one. Ours keep that name: a program may use either, and requires and add-modules stay valid. -->
  <macrodef name="merge">
    <attribute name="library"/>
    <attribute name="module"/>
    <attribute name="into"/>
    <sequential>
      <jar destfile="@{into}" modificationtime="${time}" filesonly="true" duplicate="fail">
        <fileset dir="${out}/modules/@{module}"/>
        <zipfileset dir="src/main/licences" prefix="META-INF/licences"/>
        <restrict>
          <archives>
            <zips>
              <restrict>
                <path refid="maven.compile.classpath"/>
                <name name="*@{library}-${lwjgl.version}-natives-*.jar"/>
              </restrict>
            </zips>
          </archives>
          <name regex="^(META-INF/)?(linux|macos|windows)/"/>
        </restrict>
      </jar>
    </sequential>
  </macrodef>

  <target name="modules" unless="fresh">
    <mkdir dir="${out}/modules"/>
    <javac modulesourcepath="src/main/modules" destdir="${out}/modules" release="${maven.compiler.release}"
           includeantruntime="false">
      <modulepath>
        <restrict>
          <path refid="maven.compile.classpath"/>
          <name name="*-${lwjgl.version}.jar"/>
        </restrict>
      </modulepath>
    </javac>
  </target>

  <target name="natives" depends="modules" unless="fresh">
    <merge library="lwjgl" module="org.lwjgl.natives" into="${prefix}.jar"/>
    <merge library="lwjgl-freetype" module="org.lwjgl.freetype.natives" into="${prefix}-freetype.jar"/>
    <merge library="lwjgl-glfw" module="org.lwjgl.glfw.natives" into="${prefix}-glfw.jar"/>
    <merge library="lwjgl-opengl" module="org.lwjgl.opengl.natives" into="${prefix}-opengl.jar"/>
    <merge library="lwjgl-stb" module="org.lwjgl.stb.natives" into="${prefix}-stb.jar"/>
  </target>

  <!-- Gradle recompiles everything if it cannot read a class on the compile class path, and it cannot
       read the internal ones that LWJGL's core has for Java 27. So module.json has it compile against
       a copy without them. Programs still run with LWJGL's own jar. -->
  <target name="gradle" unless="fresh">
    <zip destfile="${prefix}-lwjgl-api.jar" modificationtime="${time}" filesonly="true">
      <zipfileset src="${org.lwjgl:lwjgl:jar}" excludes="META-INF/versions/27/**,META-INF/INDEX.LIST"/>
      <zipfileset file="src/main/licences/lwjgl.txt" prefix="META-INF/licences"/>
    </zip>

    <copy file="src/main/gradle/module.json" tofile="${prefix}.module" overwrite="true">
      <filterset>
        <filter token="version" value="${project.version}"/>
        <filter token="lwjgl" value="${lwjgl.version}"/>
      </filterset>
    </copy>
  </target>
</project>
