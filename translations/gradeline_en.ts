<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>Text</name>
    <message numerus="yes">
        <source>%n row(s) without a result.</source>
        <translation>
            <numerusform>%n row without a result.</numerusform>
            <numerusform>%n rows without a result.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n check(s) failed</source>
        <translation>
            <numerusform>%n check failed</numerusform>
            <numerusform>%n checks failed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n check(s) pass</source>
        <translation>
            <numerusform>%n check passes</numerusform>
            <numerusform>%n checks pass</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not checked</source>
        <translation>
            <numerusform>%n not checked</numerusform>
            <numerusform>%n not checked</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n checked elsewhere</source>
        <translation>
            <numerusform>%n checked elsewhere</numerusform>
            <numerusform>%n checked elsewhere</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n warning</numerusform>
            <numerusform>%n warnings</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n reach(es)</source>
        <translation>
            <numerusform>%n reach</numerusform>
            <numerusform>%n reaches</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s)</source>
        <translation>
            <numerusform>%n point</numerusform>
            <numerusform>%n points</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pump(s)</source>
        <translation>
            <numerusform>%n pump</numerusform>
            <numerusform>%n pumps</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message numerus="yes">
        <source>%n row(s) with an error will be left out:</source>
        <translation>
            <numerusform>%n row with an error will be left out:</numerusform>
            <numerusform>%n rows with an error will be left out:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %n row(s)</source>
        <translation>
            <numerusform>Import %n row</numerusform>
            <numerusform>Import %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>… and %n more.</numerusform>
            <numerusform>… and %n more.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) cannot be read. Correct the list, or ignore the column:</source>
        <translation>
            <numerusform>%n row cannot be read. Correct the list, or ignore the column:</numerusform>
            <numerusform>%n rows cannot be read. Correct the list, or ignore the column:</numerusform>
        </translation>
    </message>
</context>
</TS>
