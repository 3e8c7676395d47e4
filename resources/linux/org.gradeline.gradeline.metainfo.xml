<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.gradeline.gradeline</id>
  <name>Gradeline</name>
  <summary>Size and check a sewer or a water main</summary>
  <summary xml:lang="de">Kanäle und Druckrohrleitungen bemessen und nachweisen</summary>
  <summary xml:lang="ru">Гидравлический расчёт самотечных и напорных трубопроводов</summary>
  <summary xml:lang="fr">Dimensionner et vérifier un collecteur ou une conduite en charge</summary>
  <summary xml:lang="es">Dimensionar y comprobar un colector o una tubería a presión</summary>
  <summary xml:lang="vi">Tính toán và kiểm tra thủy lực cống tự chảy và ống áp lực</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Gradeline replaces German, Russian, French, Spanish and Vietnamese hydraulic table books. It gives their figures
      for any input, solves for any unknown, checks the design, draws it live and prints a calculation sheet.
    </p>
  </description>
  <launchable type="desktop-id">gradeline.desktop</launchable>
  <provides>
    <binary>gradeline</binary>
    <mediatype>application/x-gradeline</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-21"/>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
