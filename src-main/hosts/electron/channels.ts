/** Between the preload and the main process. */
export const CHANNELS = {
  message: 'parkiet:message',
  saveFile: 'parkiet:save-file',
  openFile: 'parkiet:open-file',
  chooseFolder: 'parkiet:choose-folder',
  showWindow: 'parkiet:show-window',
} as const
