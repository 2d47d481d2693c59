<module codename="plugins.old_tracker_tracker">
  <module_version install_time="0" last="true" origin="installer" specification_version="0">
    <file crc="0" name="modules/plugins-old_tracker_tracker.jar"/>
    <file crc="0" name="config/Modules/plugins-old_tracker_tracker.xml"/>
  </module_version>
</module>
