<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gradeline">
    <comment>Gradeline project</comment>
    <comment xml:lang="de">Gradeline-Projekt</comment>
    <comment xml:lang="ru">Проект Gradeline</comment>
    <comment xml:lang="fr">Projet Gradeline</comment>
    <comment xml:lang="es">Proyecto de Gradeline</comment>
    <comment xml:lang="vi">Dự án Gradeline</comment>
    <sub-class-of type="application/json"/>
    <icon name="gradeline"/>
    <glob pattern="*.gradeline"/>
  </mime-type>
</mime-info>
