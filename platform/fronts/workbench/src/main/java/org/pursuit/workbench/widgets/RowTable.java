package org.pursuit.workbench.widgets;

import java.awt.Dimension;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;
import org.pursuit.workbench.Workbench;

/** A table of things, with a function for each column. Refreshing it keeps the selection. */
public final class RowTable<T> extends AbstractTableModel {
    private static final long serialVersionUID = 1;

    /** A width of 0 takes what the others leave. */
    public record Column<T>(String title, Class<?> type, int width, Function<T, Object> value) {}

    public final JTable table;
    private final transient List<Column<T>> columns;
    private transient List<T> things = List.of();
    private transient BiConsumer<Integer, Boolean> onTick = (row, ticked) -> {};
    private transient Function<T, String> tips = thing -> "";
    private boolean refreshing;

    public RowTable(String name, List<Column<T>> columns) {
        this.columns = columns;
        table = Widgets.named(name, new JTable(this) {
            /** With too little room for its headings, it scrolls. */
            @Override
            public boolean getScrollableTracksViewportWidth() {
                return getTableHeader() == null || getParent().getWidth() >= getMinimumSize().width;
            }

            @Override
            public @Nullable String getToolTipText(MouseEvent event) {
                int row = rowAtPoint(event.getPoint());
                String tip = row < 0 ? "" : tips.apply(things.get(convertRowIndexToModel(row)));
                // The space keeps it from being read as HTML.
                return tip.isEmpty() ? null : " " + tip;
            }
        });
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setFillsViewportHeight(true);
        // These keys step and play the footage, wherever the focus is.
        Stream.of("LEFT", "RIGHT", "shift LEFT", "shift RIGHT", "HOME", "END", "SPACE", "F2", "F6")
                .forEach(key -> table.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
                        .put(KeyStroke.getKeyStroke(key), "none"));
        table.putClientProperty("JTable.autoStartsEdit", false);
        table.setShowGrid(false);
        table.setIntercellSpacing(new Dimension(0, 0));
        table.setRowHeight(table.getRowHeight() + 2);
        Widgets.plain((JComponent) table.getDefaultRenderer(Object.class));
        if (columns.stream().allMatch(column -> column.title.isEmpty())) {
            table.setTableHeader(null);
        }
        for (int c = 0; c < columns.size(); c++) {
            if (columns.get(c).width > 0) {
                table.getColumnModel().getColumn(c).setMinWidth(Widgets.scaled(columns.get(c).width));
                table.getColumnModel().getColumn(c).setMaxWidth(Widgets.scaled(columns.get(c).width));
            }
        }
    }

    public void onTick(BiConsumer<Integer, Boolean> listener) {
        onTick = listener;
    }

    public void tips(Function<T, String> tip) {
        tips = tip;
    }

    /** Only the user's selections are told. */
    public void onSelect(Runnable listener) {
        table.getSelectionModel().addListSelectionListener(event -> {
            if (!refreshing) {
                Workbench.get().workspace.background().guarded(listener);
            }
        });
    }

    public void show(List<T> latest, int selected) {
        refreshing = true;
        if (latest.size() == things.size()) {
            things = latest;
            table.repaint();
        } else {
            things = latest;
            fireTableDataChanged();
        }
        if (selected < 0 || selected >= things.size()) {
            table.clearSelection();
        } else if (selected != table.getSelectedRow()) {
            table.setRowSelectionInterval(selected, selected);
            table.scrollRectToVisible(table.getCellRect(selected, 0, true));
        }
        refreshing = false;
    }

    public Optional<T> selected() {
        return table.getSelectedRow() < 0
                ? Optional.empty()
                : Optional.of(things.get(table.convertRowIndexToModel(table.getSelectedRow())));
    }

    @Override
    public int getRowCount() {
        return things.size();
    }

    @Override
    public int getColumnCount() {
        return columns.size();
    }

    @Override
    public String getColumnName(int column) {
        return columns.get(column).title;
    }

    @Override
    public Class<?> getColumnClass(int column) {
        return columns.get(column).type;
    }

    @Override
    public Object getValueAt(int row, int column) {
        return columns.get(column).value.apply(things.get(row));
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return columns.get(column).type == Boolean.class;
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
        onTick.accept(row, (Boolean) value);
    }
}
