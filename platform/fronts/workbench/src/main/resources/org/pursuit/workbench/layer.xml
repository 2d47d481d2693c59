<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <!-- The platform's menu bar and status line are replaced: etc/workbench.options names these two. -->
  <folder name="Pursuit">
    <file name="menus.instance">
      <attr name="instanceCreate" methodvalue="org.pursuit.workbench.Startup.menuBar"/>
    </file>
    <file name="status.instance">
      <attr name="instanceCreate" methodvalue="org.pursuit.workbench.Startup.statusLine"/>
    </file>
  </folder>
  <folder name="LookAndFeel">
    <file name="FlatLaf.properties" url="FlatLaf.properties"/>
  </folder>
  <!-- An IDE's keys would take ours. -->
  <file name="Keymaps_hidden"/>
  <file name="Shortcuts_hidden"/>
  <folder name="Windows2">
    <file name="WindowManager.wswmgr" url="main.wswmgr">
      <attr name="weight" intvalue="100"/>
    </file>
    <folder name="Modes">
      <file name="sequences.wsmode" url="sequences.wsmode"/>
      <file name="runs.wsmode" url="runs.wsmode"/>
      <file name="targets.wsmode" url="targets.wsmode"/>
      <file name="timeline.wsmode" url="timeline.wsmode"/>
      <file name="pipeline.wsmode" url="pipeline.wsmode"/>
    </folder>
  </folder>
</filesystem>
