#include "ui/document/document.h"

#include "engine/lists/series_file.h"
#include "engine/model/limits.h"

#include <algorithm>

namespace gradeline {

/// Holds the project before and after an edit. The two copies share all calculations that the edit did not change.
class Document::Change : public QUndoCommand {
public:
    Change(Document& document, State after, std::string_view mergeKey)
        : m_document(document), m_before(document.m_state), m_after(std::move(after)), m_key(mergeKey),
          m_run(document.m_mergeRun) {}

    void undo() override {
        m_document.endMerging();
        m_document.setState(m_before);
    }
    void redo() override { m_document.setState(m_after); }
    [[nodiscard]] int id() const override { return m_key.empty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = dynamic_cast<const Change&>(*other);
        if (next.m_key != m_key || next.m_run != m_run)
            return false;

        m_after = next.m_after;
        const Calculation& before = *m_before.project.calculations[m_before.index];
        const Calculation& after = *m_after.project.calculations[m_after.index];
        setObsolete(after == before);
        return true;
    }

private:
    Document& m_document;
    State m_before;
    State m_after;
    std::string m_key;
    int m_run;
};

Document::Document(Project project, Formatter formatter) : m_formatter(std::move(formatter)) {
    m_undoStack.setUndoLimit(500);
    setState({std::move(project)}, true);
}

void Document::setState(State state, bool seriesChanged) {
    const auto sameName = [](const CalculationPointer& a, const CalculationPointer& b) {
        return a == b || a->name == b->name;
    };
    const bool sameList = state.index == m_state.index &&
                          std::ranges::equal(state.project.calculations, m_state.project.calculations, sameName);
    seriesChanged = seriesChanged || state.project.series != m_state.project.series;

    if (state.index != m_state.index)
        m_selectedPart = 0;
    m_state = std::move(state);
    if (seriesChanged)
        rebuildCatalogue();
    m_formatter = calculation().ownFormatter(m_formatter);

    m_explorationWorker.cancel();
    evaluateCalculation();
    m_exploration.reset();

    if (!sameList)
        Q_EMIT listChanged();
    Q_EMIT changed();
}

void Document::rebuildCatalogue() {
    Project library;
    library.series = m_library;
    m_catalogue = project().catalogue(library.catalogue(builtInCatalogue()));
}

void Document::evaluateCalculation() {
    auto work = [shown = project().calculations[index()], catalogue = m_catalogue](Allowance& allowance) {
        return evaluate(*shown, catalogue, allowance);
    };
    m_outcome = m_evaluationWorker.run(std::move(work), [this](const Outcome& full) { setFullOutcome(full); });

    if (m_outcome.parts && m_selectedPart > 0) {
        m_outcome.selectPart(m_selectedPart);
        m_selectedPart = m_outcome.selectedPart;
    }
}

void Document::setFullOutcome(const Outcome& full) {
    m_outcome = full;
    m_outcome.selectPart(m_selectedPart);

    Q_EMIT changed();
    if (m_exploration)
        Q_EMIT explorationChanged();
}

void Document::edit(const std::function<void(Calculation&)>& change, std::string_view mergeKey) {
    Calculation edited = calculation();
    change(edited);
    if (edited == calculation())
        return;

    State after = m_state;
    after.project.calculations[index()] = std::make_shared<const Calculation>(std::move(edited));
    m_undoStack.push(new Change(*this, std::move(after), mergeKey));
}

void Document::editProject(const std::function<void(Project&, std::size_t&)>& change) {
    State after = m_state;
    change(after.project, after.index);
    if (after.project != project())
        m_undoStack.push(new Change(*this, std::move(after), {}));
}

void Document::requireRoomFor(std::size_t calculations) const {
    if (project().calculations.size() + calculations > limit::calculations)
        throw Error::file({Text::tr("A project holds at most %1 calculations. Use “gradeline batch” for longer lists."),
                           {std::to_string(limit::calculations)}});
}

void Document::insert(const std::vector<Calculation>& calculations) {
    requireRoomFor(calculations.size());
    editProject([&](Project& edited, std::size_t& shown) {
        const auto oldCount = std::ssize(edited.calculations);
        for (const Calculation& calculation : calculations)
            edited.add(calculation);
        edited.nameUnnamedCalculations();

        // The new calculations move from the end to the place after the one that was in view.
        ++shown;
        const auto first = edited.calculations.begin();
        std::rotate(first + static_cast<std::ptrdiff_t>(shown), first + oldCount, edited.calculations.end());
    });
}

void Document::explore(const Inputs& change) {
    if (!result())
        return;

    Exploration tried{change, calculation(), {}};
    kind().applyChartPoint(tried.calculation, m_outcome, change);

    auto work = [changed = tried.calculation, catalogue = m_catalogue](Allowance& allowance) {
        allowance.withAdvice = false;
        return evaluate(changed, catalogue, allowance);
    };
    tried.outcome = m_explorationWorker.run(std::move(work), [this](const Outcome& full) {
        m_exploration.value().outcome = full;
        Q_EMIT explorationChanged();
    });
    tried.outcome.selectPart(m_selectedPart);

    m_exploration = std::move(tried);
    Q_EMIT explorationChanged();
}

const Result* Document::explored() const {
    if (!m_exploration || !m_exploration->outcome.result)
        return nullptr;
    return &*m_exploration->outcome.result;
}

void Document::stopExploring() {
    m_explorationWorker.cancel();
    if (!m_exploration)
        return;

    m_exploration.reset();
    Q_EMIT explorationChanged();
}

void Document::applyExploration() {
    if (explored())
        edit([this](Calculation& edited) { edited = m_exploration.value().calculation; });
    stopExploring();
}

void Document::select(std::size_t index) {
    endMerging();
    if (index != m_state.index && index < project().calculations.size())
        setState({project(), index});
}

void Document::selectPart(std::size_t part) {
    if (!m_outcome.parts || part == m_selectedPart || part >= m_outcome.parts->count())
        return;

    m_selectedPart = part;
    m_outcome.selectPart(part);
    m_exploration.reset();
    Q_EMIT changed();
}

void Document::reset(Project project) {
    m_undoStack.clear();
    m_selectedPart = 0;
    setState({std::move(project)});
}

void Document::setFormatter(const Formatter& formatter) {
    m_formatter = calculation().ownFormatter(formatter);
}

void Document::setLibrary(std::vector<SeriesPointer> library) {
    m_library = std::move(library);
    setState(m_state, true);
}

} // namespace gradeline
