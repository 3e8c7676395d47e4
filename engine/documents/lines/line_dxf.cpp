#include "engine/documents/files/safe_file.h"
#include "engine/documents/lines/line_export.h"
#include "engine/documents/lines/scaled_section.h"
#include "engine/model/keys.h"

#include <QTemporaryDir>

#include <dl_dxf.h>
#include <numbers>

namespace gradeline {
namespace {

/// The layer on which one part of a drawing lies.
struct DxfLayer {
    const char* name;
    int colour;
};

/// In the order of Part.
constexpr std::array<DxfLayer, 9> dxfLayers{{{"GRID", 8},
                                             {"TEXT", 7},
                                             {"GROUND", 34},
                                             {"COVER", 9},
                                             {"MANHOLES", 7},
                                             {"PIPES", 7},
                                             {"WATER", 5},
                                             {"ENERGY", 6},
                                             {"FAULTS", 1}}};

DL_Attributes onLayer(Part part) {
    constexpr int byLayer = 256;
    return {dxfLayers[static_cast<std::size_t>(part)].name, byLayer, -1, "BYLAYER", 1.0};
}

/// DXF writes any other letter by its number. Two per cent signs or a backslash would start a code.
std::string dxfText(const QString& text) {
    QString coded;
    for (const QChar letter :
         QString(text).replace(u'\u00A0', u' ').replace(u'✗', u'!').replace(u'−', u'-').simplified()) {
        const bool plain =
            letter.unicode() < 127 && letter != u'\\' && letter != u'^' && !(letter == u'%' && coded.endsWith(u'%'));
        coded +=
            plain ? QString(letter) : "\\U+" + QString::number(letter.unicode(), 16).toUpper().rightJustified(4, u'0');
    }
    return coded.toStdString();
}

void writeTables(DL_Dxf& dxf, DL_WriterA& out) {
    dxf.writeHeader(out);
    out.sectionEnd();
    out.sectionTables();
    out.tableLinetypes(1);
    dxf.writeLinetype(out, DL_LinetypeData("CONTINUOUS", "Continuous", 0, 0, 0.0));
    out.tableEnd();
    out.tableLayers(static_cast<int>(dxfLayers.size()));
    for (const DxfLayer& layer : dxfLayers)
        dxf.writeLayer(out, DL_LayerData(layer.name, 0), DL_Attributes("", layer.colour, 0, "CONTINUOUS", 1.0));
    out.tableEnd();
    out.sectionEnd();
}

void writeDrawing(DL_Dxf& dxf, DL_WriterA& out, const Drawing& drawing, double top, double letterHeight) {
    for (const DrawnLine& line : drawing.lines) {
        if (line.filled)
            continue;
        dxf.writePolyline(out, DL_PolylineData(static_cast<int>(line.points.size()), 0, 0, 0), onLayer(line.part));
        for (const QPointF& point : line.points)
            dxf.writeVertex(out, DL_VertexData(point.x(), top - point.y()));
        dxf.writePolylineEnd(out);
    }
    constexpr int halfwayUp = 2;
    for (const DrawnText& text : drawing.texts) {
        const double x = text.at.x();
        const double y = top - text.at.y();
        const int justified = text.alignment == Qt::AlignLeft ? 0 : 1 + int{text.alignment == Qt::AlignRight};
        dxf.writeText(out,
                      DL_TextData(x, y, 0.0, x, y, 0.0, letterHeight, 1.0, 0, justified, halfwayUp, dxfText(text.text),
                                  "STANDARD", text.upright ? std::numbers::pi / 2.0 : 0.0),
                      onLayer(text.part));
    }
}

} // namespace

QByteArray lineDxf(const DesignedLine& line, const Voice& voice) {
    // One unit is a metre or a foot of the sewer's length, and the letters are 2 mm high when it is plotted to scale.
    const Scales scales = voice.units.system == UnitSystem::Us ? Scales{480.0, 48.0} : Scales{500.0, 50.0};
    const double perMetre = scales.along * UnitChoice{voice.units.system}.of(key::length).fromSi(1.0);
    const double letterHeight = 0.002 * perMetre;
    const DrawingDevice device{perMetre, 1.6 * letterHeight, [=](const QString& text) {
                                   return 0.85 * letterHeight * static_cast<double>(text.size());
                               }};

    // The library writes only to a file of its own.
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("section.dxf"));
    DL_Dxf dxf;
    const std::unique_ptr<DL_WriterA> out(
        folder.isValid() ? dxf.out(QFile::encodeName(path).constData(), DL_Codes::AC1009) : nullptr);
    if (out) {
        writeTables(dxf, *out);
        out->sectionEntities();
        double top = 0.0;
        for (const Profile& profile : branchProfiles(line)) {
            const ScaledSection section = scaledSection(profile, scales, device, voice);
            writeDrawing(dxf, *out, section.drawing, top, letterHeight);
            top -= section.height + 4.0 * device.textHeight;
        }
        out->sectionEnd();
        out->dxfEOF();
        out->close();
    }
    constexpr int mostMegabytes = 1000;
    QByteArray bytes = out ? loadFile(path, mostMegabytes) : QByteArray();
    if (!bytes.trimmed().endsWith("EOF"))
        throw Error::file(Text::tr("The output could not be written. The disk may be full."));
    return bytes.replace("\r\n", "\n"); // The library writes in the system's text mode
}

} // namespace gradeline
