<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.scaliger.Scaliger</id>
  <name>Scaliger</name>
  <summary>Planetarium clock: Julian day and sidereal time</summary>
  <summary xml:lang="fr">Horloge de planétarium : jour julien et temps sidéral</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>Scaliger shows the Julian day and the local sidereal time, live, around a dial of the sky. It plans a night at the telescope, converts observing logs, and teaches both in class.</p>
    <p xml:lang="fr">Scaliger affiche en direct le jour julien et le temps sidéral local, autour d’un cadran du ciel. Il prépare une nuit au télescope, convertit les journaux d’observation, et enseigne ces deux notions en classe.</p>
  </description>
  <launchable type="desktop-id">scaliger.desktop</launchable>
  <provides>
    <binary>scaliger</binary>
    <binary>scaliger-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.2.0" date="2026-12-24"/>
    <release version="1.1.0" date="2026-12-23"/>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
