#include "engine/files/safe_file.h"
#include "engine/jobs/line/exports/dxf_text.h"
#include "engine/jobs/line/exports/line_export.h"
#include "engine/jobs/line/section/scaled_section.h"
#include "engine/model/keys.h"

#include <QLineF>
#include <QTemporaryDir>

#include <dl_dxf.h>
#include <numbers>

namespace gradeline {
namespace {

/// Each part of a drawing lies on a layer of its own.
struct DxfLayer {
    const char* name;
    int colour;
};

/// The layers are in the order of Part. The colours can be read on a black screen and on white paper.
constexpr std::array<DxfLayer, 9> dxfLayers{{{"GRID", 8},
                                             {"TEXT", 7},
                                             {"GROUND", 32},
                                             {"COVER", 9},
                                             {"MANHOLES", 7},
                                             {"PIPES", 7},
                                             {"WATER", 150},
                                             {"ENERGY", 6},
                                             {"FAULTS", 1}}};

/// A label with drawn accents is in the file twice: as it is drawn, and on a frozen layer as text that can be edited.
constexpr DxfLayer drawnTextLayer{"TEXT_DRAWN", 7};
constexpr DxfLayer unicodeTextLayer{"TEXT_UNICODE", 7};

/// LibreCAD takes the font that has the name of the style. Other programs take the font file that the style names.
constexpr const char* dxfStyleName = "UNICODE";
constexpr const char* dxfFontFile = "arial.ttf";

const DxfLayer& dxfLayerOf(Part part) {
    return dxfLayers[static_cast<std::size_t>(part)];
}

DL_Attributes onLayer(Part part) {
    constexpr int byLayer = 256;
    return {dxfLayerOf(part).name, byLayer, -1, "BYLAYER", 1.0};
}

DL_Attributes inColourOf(Part part, const DxfLayer& layer) {
    return {layer.name, dxfLayerOf(part).colour, -1, "BYLAYER", 1.0};
}

void writeTables(DL_Dxf& dxf, DL_WriterA& out, double letterHeight) {
    dxf.writeHeader(out);
    out.sectionEnd();

    out.sectionTables();
    out.tableLinetypes(1);
    dxf.writeLinetype(out, DL_LinetypeData("CONTINUOUS", "Continuous", 0, 0, 0.0));
    out.tableEnd();

    const auto writeLayer = [&](const DxfLayer& layer, int flags) {
        dxf.writeLayer(out, DL_LayerData(layer.name, flags), DL_Attributes("", layer.colour, 0, "CONTINUOUS", 1.0));
    };
    constexpr int visible = 0;
    constexpr int frozen = 1;
    out.tableLayers(static_cast<int>(dxfLayers.size()) + 2);
    for (const DxfLayer& layer : dxfLayers)
        writeLayer(layer, visible);
    writeLayer(drawnTextLayer, visible);
    writeLayer(unicodeTextLayer, frozen);
    out.tableEnd();

    out.tableStyle(1);
    dxf.writeStyle(out, DL_StyleData(dxfStyleName, 0, 0.0, 1.0, 0.0, 0, letterHeight, dxfFontFile, ""));
    out.tableEnd();
    out.sectionEnd();
}

/// Writes the lines and the labels of one drawing. The y of a drawing runs down from its top, and that of DXF runs up.
class DxfDrawingWriter {
public:
    DxfDrawingWriter(DL_Dxf& dxf, DL_WriterA& out, double top, double letterHeight)
        : m_dxf(dxf), m_out(out), m_top(top), m_letterHeight(letterHeight) {}

    void write(const Drawing& drawing) {
        for (const DrawnLine& line : drawing.lines) {
            if (!line.filled)
                writePolyline(line.points, onLayer(line.part));
        }
        for (const DrawnText& label : drawing.texts)
            writeLabel(label);
    }

private:
    /// These are the values of the group codes 72 and 73 of a TEXT entity.
    enum Horizontal { Left = 0, Centre = 1, Right = 2, Fit = 5 };
    enum Vertical { Baseline = 0, Middle = 2 };

    static Horizontal horizontalOf(const DrawnText& label) {
        if (label.alignment == Qt::AlignLeft)
            return Left;
        if (label.alignment == Qt::AlignRight)
            return Right;
        return Centre;
    }

    /// Returns where a point of a label lies in the drawing. The point is in letter heights from the start of the
    /// label's baseline.
    [[nodiscard]] QPointF placeInDrawing(const DrawnText& label, double width, QPointF point) const {
        point.ry() -= 0.5;
        if (horizontalOf(label) == Centre)
            point.rx() -= width / 2.0;
        if (horizontalOf(label) == Right)
            point.rx() -= width;

        if (label.upright)
            return label.at + m_letterHeight * QPointF(-point.y(), -point.x());
        return label.at + m_letterHeight * QPointF(point.x(), -point.y());
    }

    void writePolyline(const QList<QPointF>& points, const DL_Attributes& attributes) {
        m_dxf.writePolyline(m_out, DL_PolylineData(static_cast<int>(points.size()), 0, 0, 0), attributes);
        for (const QPointF& point : points)
            m_dxf.writeVertex(m_out, DL_VertexData(point.x(), m_top - point.y()));
        m_dxf.writePolylineEnd(m_out);
    }

    void writeText(const DrawnText& label, const std::string& coded, QLineF place, Horizontal horizontal,
                   Vertical vertical, const DL_Attributes& attributes) {
        const double angle = label.upright ? std::numbers::pi / 2.0 : 0.0;
        m_dxf.writeText(m_out,
                        DL_TextData(place.x1(), m_top - place.y1(), 0.0, place.x2(), m_top - place.y2(), 0.0,
                                    m_letterHeight, 1.0, 0, horizontal, vertical, coded, dxfStyleName, angle),
                        attributes);
    }

    void writeLayout(const DrawnText& label, const DxfTextLayout& layout, const DL_Attributes& attributes) {
        if (layout.pieces.size() == 1 && layout.strokes.empty()) {
            writeText(label, layout.pieces.front().coded, {label.at, label.at}, horizontalOf(label), Middle,
                      attributes);
            return;
        }

        // Each piece is fitted into its own room, so that the pieces follow each other in any font.
        for (const DxfTextPiece& piece : layout.pieces) {
            const QLineF room(placeInDrawing(label, layout.width, {piece.start, 0.0}),
                              placeInDrawing(label, layout.width, {piece.end, 0.0}));
            if (piece.isOneLetter)
                writeText(label, piece.coded, {room.center(), room.center()}, Centre, Baseline, attributes);
            else
                writeText(label, piece.coded, room, Fit, Baseline, attributes);
        }

        for (QList<QPointF> stroke : layout.strokes) {
            for (QPointF& point : stroke)
                point = placeInDrawing(label, layout.width, point);
            writePolyline(stroke, attributes);
        }
    }

    void writeLabel(const DrawnText& label) {
        const DxfTextLayout drawn = layOutDxfText(label.text, Accents::Drawn);
        if (drawn.strokes.empty()) {
            writeLayout(label, drawn, onLayer(label.part));
            return;
        }

        writeLayout(label, drawn, inColourOf(label.part, drawnTextLayer));
        writeLayout(label, layOutDxfText(label.text, Accents::FromFont), inColourOf(label.part, unicodeTextLayer));
    }

    DL_Dxf& m_dxf;
    DL_WriterA& m_out;
    double m_top;
    double m_letterHeight;
};

} // namespace

QByteArray lineDxf(const DesignedLine& line, const Formatter& formatter) {
    // One unit is a metre or a foot of the sewer's length, and the letters are 2 mm high when it is plotted to scale.
    const Scales scales = formatter.units.system == UnitSystem::Us ? Scales{480.0, 48.0} : Scales{500.0, 50.0};
    const double perMetre = scales.along * UnitChoice{formatter.units.system}.of(key::length).fromSi(1.0);
    const double letterHeight = 0.002 * perMetre;
    const DrawingDevice device{perMetre, 1.6 * letterHeight,
                               [=](const QString& text) { return letterHeight * dxfTextWidth(text); }};

    // The sections stand above the origin, because that is where a CAD program looks when it opens the file.
    const double gap = 4.0 * device.textHeight;
    std::vector<ScaledSection> sections;
    double top = 0.0;
    for (const Profile& profile : branchProfiles(line)) {
        sections.push_back(scaledSection(profile, scales, device, formatter));
        top += sections.back().height + gap;
    }

    // The library writes only to a file of its own.
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("section.dxf"));
    DL_Dxf dxf;
    std::unique_ptr<DL_WriterA> out;
    if (folder.isValid())
        out.reset(dxf.out(QFile::encodeName(path).constData(), DL_Codes::AC1009));

    if (out) {
        writeTables(dxf, *out, letterHeight);
        out->sectionEntities();
        for (const ScaledSection& section : sections) {
            DxfDrawingWriter(dxf, *out, top, letterHeight).write(section.drawing);
            top -= section.height + gap;
        }
        out->sectionEnd();
        out->dxfEOF();
        out->close();
    }

    constexpr int maximumMegabytes = 1000;
    QByteArray bytes;
    if (out)
        bytes = loadFile(path, maximumMegabytes);
    if (!bytes.trimmed().endsWith("EOF"))
        throw Error::file(Text::tr("The output could not be written. The disk may be full."));

    return bytes.replace("\r\n", "\n"); // The library writes in the system's text mode.
}

} // namespace gradeline
