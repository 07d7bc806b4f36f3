import { TranslatingGameBoy } from '../../../../dist/model/index.js';

const BUTTONS = ['right', 'left', 'up', 'down', 'a', 'b', 'select', 'start'];

let gameBoy;
const serial = [];

export default {
  name: 'translator, threshold 1',
  models: ['dmg', 'cgb'],
  load(rom, model) {
    gameBoy = new TranslatingGameBoy(rom, { model, threshold: 1 });
    gameBoy.onSerial = (byte) => serial.push(byte);
    serial.length = 0;
  },
  runFrame: () => gameBoy.runFrame(),
  screen: () => gameBoy.screen,
  peek: (address) => gameBoy.peek(address),
  setButtons: (held) =>
    gameBoy.setButtons(held.reduce((mask, name) => mask | (1 << BUTTONS.indexOf(name)), 0)),
  takeSerial: () => serial.splice(0),
};
