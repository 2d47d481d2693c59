package org.pursuit.workbench.experiments;

import java.awt.FontMetrics;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableModel;
import javax.swing.table.TableRowSorter;
import org.pursuit.reports.Table;
import org.pursuit.workbench.widgets.RowTable;
import org.pursuit.workbench.widgets.Widgets;

/** A report's table as one that can be sorted. */
public final class ReportTables {
    private ReportTables() {}

    public static JTable of(String name, Table table, List<String> leftOut) {
        RowTable<List<Object>> rows = new RowTable<>(
                name,
                IntStream.range(0, table.columns().size())
                        .filter(c -> !leftOut.contains(table.columns().get(c)))
                        .mapToObj(c -> new RowTable.Column<List<Object>>(
                                " " + table.columns().get(c).replace('_', ' '),
                                table.isNumeric(c) ? Number.class : String.class,
                                0,
                                row -> row.get(c)))
                        .toList());
        rows.show(table.rows(), -1);
        DefaultTableCellRenderer numbers = new DefaultTableCellRenderer() {
            @Override
            protected void setValue(Object value) {
                setText(Table.shown(value));
            }
        };
        numbers.setHorizontalAlignment(SwingConstants.CENTER);
        JTable grid = rows.table;
        grid.setDefaultRenderer(Number.class, numbers);
        TableRowSorter<TableModel> sorter = new TableRowSorter<>(rows);
        for (int c = 0; c < rows.getColumnCount(); c++) {
            int column = c;
            if (rows.getColumnClass(c) == Number.class) {
                sorter.setComparator(c, Comparator.comparingDouble(Number::doubleValue));
            }
            FontMetrics font = grid.getFontMetrics(grid.getFont());
            grid.getColumnModel()
                    .getColumn(c)
                    .setMinWidth(Widgets.scaled(18) + font.stringWidth(rows.getColumnName(c)));
            grid.getColumnModel()
                    .getColumn(c)
                    .setPreferredWidth(16
                            + Math.min(
                                    260,
                                    Stream.concat(
                                                    Stream.of(rows.getColumnName(c)),
                                                    IntStream.range(0, Math.min(200, rows.getRowCount()))
                                                            .mapToObj(row -> Table.shown(rows.getValueAt(row, column))))
                                            .mapToInt(font::stringWidth)
                                            .max()
                                            .orElse(0)));
        }
        grid.setRowSorter(sorter);
        return grid;
    }
}
