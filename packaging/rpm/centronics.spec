# For Fedora and openSUSE, whose cmake macros differ, so cmake is called directly.
%bcond_without check
%global serverbin %{_prefix}/lib/cups

Name:           centronics
Version:        0.1.0
Release:        1%{?dist}
Summary:        Set-up command and PDF filter for Centronics dot matrix printers
# The source is under Apache-2.0. This package's programs link Ghostscript.
License:        Apache-2.0 AND AGPL-3.0-or-later
# Made by packaging/make-archive.
Source0:        centronics-%{version}.tar.gz

BuildRequires:  cmake >= 3.20
BuildRequires:  cups-devel
BuildRequires:  gcc-c++
BuildRequires:  make
BuildRequires:  pkgconfig(CLI11)
BuildRequires:  pkgconfig(cairo)
BuildRequires:  pkgconfig(fmt)
BuildRequires:  pkgconfig(fontconfig)
BuildRequires:  pkgconfig(freetype2)
BuildRequires:  pkgconfig(libcupsfilters)
BuildRequires:  pkgconfig(libexif)
BuildRequires:  pkgconfig(libjpeg)
BuildRequires:  pkgconfig(libpng)
BuildRequires:  pkgconfig(libqpdf)
BuildRequires:  pkgconfig(libtiff-4)
BuildRequires:  pkgconfig(libutf8proc)
BuildRequires:  pkgconfig(pappl)
BuildRequires:  pkgconfig(pugixml)
BuildRequires:  pkgconfig(uchardet)
BuildRequires:  pkgconfig(zxing)
BuildRequires:  pkgconfig(zlib)
%if 0%{?suse_version}
BuildRequires:  ghostscript-devel
%else
BuildRequires:  libgs-devel
%endif
%if %{with check}
BuildRequires:  cups
BuildRequires:  cups-client
BuildRequires:  cups-filters
BuildRequires:  curl
BuildRequires:  zbar
BuildRequires:  zint
BuildRequires:  ghostscript
BuildRequires:  time
%if 0%{?suse_version}
BuildRequires:  dejavu-fonts
BuildRequires:  libboost_test-devel
%else
BuildRequires:  boost-devel
BuildRequires:  cups-ipptool
BuildRequires:  dejavu-sans-mono-fonts
%endif
%endif

Requires:       cups-client
Requires:       cups-filters
Requires:       printer-driver-centronics%{?_isa} = %{version}-%{release}

%description
Installing this package gives the whole driver for the Centronics 350, 351,
351-3, 351-4, 352, 353, 703 and Sprinter 40. Run "centronics setup" next.

It holds the centronics command, and the filter that prints a PDF's text in
the printer's own type. Both link Ghostscript.

%package -n printer-driver-centronics
Summary:        CUPS driver for Centronics dot matrix printers
License:        Apache-2.0
Requires:       cups
%if 0%{?suse_version}
Recommends:     dejavu-fonts
%else
Recommends:     dejavu-sans-mono-fonts
%endif

%description -n printer-driver-centronics
Filters for text, pictures and CUPS raster, PPDs, and a backend for serial and
parallel ports. Nothing in this package links Ghostscript.

%package printer-app
Summary:        Driverless printing to Centronics dot matrix printers
License:        Apache-2.0
Requires:       centronics%{?_isa} = %{version}-%{release}
Recommends:     avahi

%description printer-app
A Printer Application that offers the printers by IPP Everywhere. Start it with
"systemctl enable --now centronics-printer-app".

%prep
%autosetup

%build
export CXXFLAGS="${CXXFLAGS:-%{optflags}}"
cmake -S . -B build -DCMAKE_BUILD_TYPE=None -DCMAKE_INSTALL_PREFIX=%{_prefix} \
  -DCUPS_SERVERBIN=%{serverbin} -DCUPS_DATADIR=%{_datadir}/cups \
  -DCENTRONICS_WITH_GHOSTSCRIPT=ON -DCENTRONICS_WITH_CUPSFILTERS=ON -DCENTRONICS_WITH_IMAGES=ON \
  -DCENTRONICS_WITH_FONTS=ON -DCENTRONICS_WITH_UCHARDET=ON -DCENTRONICS_WITH_BARCODES=ON \
  -DCENTRONICS_WITH_COMMAND=ON -DCENTRONICS_WITH_APP=ON \
  -DBUILD_TESTING=%{?with_check:ON}%{!?with_check:OFF}
cmake --build build %{?_smp_mflags}

%install
DESTDIR=%{buildroot} cmake --install build

%check
%if %{with check}
ctest --test-dir build --output-on-failure %{?_smp_mflags}
%endif

# A running scheduler reads the routes in its mime folder only when it starts or reloads.
%global reload_cups systemctl try-reload-or-restart cups.service >/dev/null 2>&1 || :

%post
%{reload_cups}

%postun
%{reload_cups}

%post -n printer-driver-centronics
%{reload_cups}

%postun -n printer-driver-centronics
%{reload_cups}

%post printer-app
systemd-sysusers centronics-printer-app.conf || :

%preun printer-app
[ "$1" != 0 ] || systemctl disable --now centronics-printer-app.service >/dev/null 2>&1 || :

%files
%license LICENSE
%doc README.md docs
%{_bindir}/centronics
%{serverbin}/filter/pdftocentronics
%{serverbin}/filter/universaltocentronics
%{_datadir}/cups/mime/centronics.convs
%{_datadir}/bash-completion/completions/centronics
%dir %{_datadir}/zsh
%dir %{_datadir}/zsh/site-functions
%{_datadir}/zsh/site-functions/_centronics
%{_mandir}/man1/centronics.1*
%{_mandir}/man7/pdftocentronics.7*

%files -n printer-driver-centronics
%license LICENSE
# CUPS starts a backend as root only if others may not execute it.
%attr(0744,root,root) %{serverbin}/backend/centronics
%{serverbin}/filter/commandtocentronics
%{serverbin}/filter/imagetocentronics
%{serverbin}/filter/rastertocentronics
%{serverbin}/filter/texttocentronics
%{_datadir}/cups/mime/centronics-images.convs
%{_datadir}/cups/mime/centronics.types
%{_datadir}/cups/model/centronics/
%{_mandir}/man7/centronics-filters.7*
%{_mandir}/man7/commandtocentronics.7*
%{_mandir}/man7/imagetocentronics.7*
%{_mandir}/man7/rastertocentronics.7*
%{_mandir}/man7/texttocentronics.7*
%{_mandir}/man8/centronics-backend.8*

%files printer-app
%license LICENSE
%{_bindir}/centronics-printer-app
%{_prefix}/lib/systemd/system/centronics-printer-app.service
%{_prefix}/lib/sysusers.d/centronics-printer-app.conf
%{_mandir}/man1/centronics-printer-app.1*

%changelog
* Mon Dec 21 2026 Centronics driver maintainers <maintainers@centronics-driver.invalid> - 0.1.0-1
- First release.
