appId: app.parkiet.desk
productName: Parkiet
artifactName: Parkiet-${version}-${os}-${arch}.${ext}
directories:
  output: dist
  buildResources: resources/icons
icon: resources/icons/icon.png
publish: null

# SQLite's binding, the workers, and the ES modules and fonts that they load must all be real files.
# That is nearly everything, so there is no archive to unpack them from.
asar: false
# better-sqlite3 ships a Node-API binary for every platform.
npmRebuild: false

files:
  - out/main/**
  - out/preload/**
  - out/renderer/**
  - resources/**
  - LICENSE
  - '!**/*.map'
  - '!node_modules/better-sqlite3/{deps,src}/**'
  - '!node_modules/@imagemagick/magick-wasm/dist/x64/**'
  - '!node_modules/@napi-rs/**'
  - '!node_modules/pdfjs-dist/{build,cmaps,image_decoders,legacy/web,standard_fonts,types,web}/**'
  - '!node_modules/pdfmake/{build,src}/**'
  - '!node_modules/zxing-wasm/dist/{full,writer}/**'

# The `parkiet` command.
extraResources:
  - from: scripts/launchers
    to: bin

fileAssociations:
  - ext: parkiet
    name: Parkiet venue
    description: Parkiet venue
    mimeType: application/x-parkiet-venue
    role: Editor

win:
  target: nsis
nsis:
  # Windows registers a file association only for all users.
  perMachine: true
  oneClick: false
  allowToChangeInstallationDirectory: true
  installerLanguages: [pl_PL, en_US]

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  # Signed ad hoc: Apple Silicon calls an unsigned app damaged. The hardened runtime serves only notarising.
  identity: '-'
  hardenedRuntime: false
  category: public.app-category.finance

linux:
  target: AppImage
  category: Office
  executableName: parkiet-desk
  syncDesktopName: true
