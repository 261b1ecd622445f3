export interface Plant {
  id: string;
  name: string;
  latin: string;
  sow: string;
  packets: number;
}

const rows = [
  ['Borage', 'Borago officinalis', 'April', 14],
  ['Chamomile', 'Matricaria chamomilla', 'March', 9],
  ['Cornflower', 'Centaurea cyanus', 'September', 22],
  ['Dill', 'Anethum graveolens', 'May', 6],
  ['Tansy', 'Tanacetum vulgare', 'March', 31],
  ['Yarrow', 'Achillea millefolium', 'April', 17],
] as const;

export const plants: Plant[] = rows.map(([name, latin, sow, packets]) => ({
  id: name.toLowerCase(),
  name,
  latin,
  sow,
  packets,
}));
