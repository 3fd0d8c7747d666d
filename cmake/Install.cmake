# What `cmake --install` lays out, and the Debian package of it.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The programs look for the network module in ../lib/scaliger.
install(TARGETS scaliger scaliger-cli RUNTIME DESTINATION bin BUNDLE DESTINATION .)
install(TARGETS scaliger-net LIBRARY DESTINATION lib/scaliger)

if(APPLE)
    set_target_properties(scaliger PROPERTIES MACOSX_BUNDLE_BUNDLE_NAME Scaliger
        MACOSX_BUNDLE_GUI_IDENTIFIER org.scaliger.Scaliger MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION}
        MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
    add_custom_command(TARGET scaliger POST_BUILD VERBATIM
        COMMAND "${CMAKE_COMMAND}" -E copy $<TARGET_FILE:scaliger-net> $<TARGET_FILE_DIR:scaliger>)
endif()

set(data "${CMAKE_INSTALL_DATADIR}")
install(FILES resources/desktop/scaliger.desktop DESTINATION ${data}/applications)
install(FILES resources/desktop/org.scaliger.Scaliger.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES resources/desktop/scaliger.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES resources/desktop/scaliger.png DESTINATION ${data}/icons/hicolor/128x128/apps)
install(FILES README.md README.fr.md LICENSE DESTINATION ${data}/doc/scaliger)
install(FILES resources/DATA-NOTICE.txt DESTINATION ${data}/doc/scaliger/resources)

# The notice, under the name that Debian gives it. An installed build carries no library: it uses the system's.
file(READ LICENSE codeLicence)
file(READ resources/DATA-NOTICE.txt dataNotice)
set(notice "${codeLicence}\n${dataNotice}")
file(GLOB dataLicences RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS resources/*/LICENSE.*)
foreach(licence IN LISTS dataLicences)
    string(REGEX REPLACE ".*\\." "" dataSet ${licence})
    file(READ ${licence} text)
    string(APPEND notice "\nLICENCE OF ${dataSet}\n\n${text}")
    get_filename_component(folder ${licence} DIRECTORY)
    install(FILES ${licence} DESTINATION ${data}/doc/scaliger/${folder})
endforeach()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS resources/DATA-NOTICE.txt ${dataLicences})
file(WRITE "${PROJECT_BINARY_DIR}/copyright" "${notice}")
install(FILES "${PROJECT_BINARY_DIR}/copyright" DESTINATION ${data}/doc/scaliger)
install(DIRECTORY docs DESTINATION ${data}/doc/scaliger PATTERN remake EXCLUDE)
foreach(table earth objects sites sky towns zones)
    install(FILES resources/${table}/README.md DESTINATION ${data}/doc/scaliger/resources/${table})
endforeach()

# The manual pages are made from --help, in both languages, so they cannot fall behind it.
set(manuals)
foreach(program scaliger scaliger-cli)
    install(FILES resources/desktop/completion.bash DESTINATION ${data}/bash-completion/completions RENAME ${program})
    foreach(language en fr)
        set(page "${PROJECT_BINARY_DIR}/man/${language}/${program}.1")
        add_custom_command(OUTPUT "${page}" DEPENDS ${program} cmake/ManualPage.cmake VERBATIM
                           COMMAND "${CMAKE_COMMAND}" "-DPROGRAM=$<TARGET_FILE:${program}>" -DLANGUAGE=${language}
                                   -DVERSION=${PROJECT_VERSION} "-DPAGE=${page}"
                                   -P "${PROJECT_SOURCE_DIR}/cmake/ManualPage.cmake")
        list(APPEND manuals "${page}")
        # English pages have no folder for their language.
        string(REPLACE en/ "" folder ${language}/man1)
        install(FILES "${page}" DESTINATION ${CMAKE_INSTALL_MANDIR}/${folder})
    endforeach()
endforeach()
add_custom_target(manuals ALL DEPENDS ${manuals})

# The library's public headers. Programs are written against them, so they may only grow.
foreach(header calendar/calendar calendar/julian_period calendar/result time/earth_rotation time/instant time/times
               sky/angle sky/sidereal)
    get_filename_component(folder ${header} DIRECTORY)
    install(FILES core/${header}.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/scaliger/${folder})
endforeach()
set(package "${CMAKE_INSTALL_LIBDIR}/cmake/Scaliger")
install(TARGETS scaliger_core EXPORT ScaligerTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT ScaligerTargets NAMESPACE Scaliger:: DESTINATION ${package})
write_basic_package_version_file(ScaligerConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/ScaligerConfig.cmake "${PROJECT_BINARY_DIR}/ScaligerConfigVersion.cmake" DESTINATION ${package})

set(CPACK_PACKAGE_NAME scaliger)
set(CPACK_PACKAGE_CONTACT "The Scaliger project")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "It shows and explains the Julian day and the local sidereal time, in French and
English, for observers, planetariums and classrooms.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-lato, tzdata, ca-certificates")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland, pulseaudio-utils | pipewire-bin | alsa-utils")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "liberfa-dev, pkgconf")
include(CPack)
